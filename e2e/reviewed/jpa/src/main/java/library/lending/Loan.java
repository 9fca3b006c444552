package library.lending;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Persistence;
import jakarta.persistence.Table;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import library.catalogue.Copy;

/** A copy in the hands of a member. It is open until the copy is returned. */
@Entity
@Table(name = "loan")
public class Loan {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(name = "id")
    private Long id;

    @Column(name = "start", nullable = false)
    @NotNull
    private LocalDate start;

    @Column(name = "due", nullable = false)
    @NotNull
    private LocalDate due;

    @Column(name = "returned")
    private LocalDate returned;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "borrower_id", nullable = false)
    @NotNull
    private Member borrower;

    @ManyToOne(optional = false)
    @JoinColumn(name = "copy_barcode", nullable = false)
    @NotNull
    private Copy copy;

    /** Belongs to this object alone. */
    @OneToMany(mappedBy = "loan", cascade = CascadeType.ALL, orphanRemoval = true)
    @Valid
    private List<Fine> fines = new ArrayList<>();

    protected Loan() {
    }

    public Loan(LocalDate start, LocalDate due, Member borrower, Copy copy) {
        this.start = start;
        this.due = due;
        this.copy = copy;
        if (borrower == null || Persistence.getPersistenceUtil().isLoaded(borrower, "loans")) {
            setBorrower(borrower);
        } else {
            this.borrower = borrower;
        }
    }

    public Long getId() {
        return id;
    }

    public LocalDate getStart() {
        return start;
    }

    public void setStart(LocalDate start) {
        this.start = start;
    }

    public LocalDate getDue() {
        return due;
    }

    public void setDue(LocalDate due) {
        this.due = due;
    }

    public LocalDate getReturned() {
        return returned;
    }

    public void setReturned(LocalDate returned) {
        this.returned = returned;
    }

    public Member getBorrower() {
        return borrower;
    }

    public void setBorrower(Member borrower) {
        if (this.borrower == borrower) {
            return;
        }
        Member former = this.borrower;
        this.borrower = borrower;
        if (former != null && !Objects.equals(former, borrower)) {
            former.removeLoan(this);
        }
        if (borrower != null) {
            borrower.addLoan(this);
        }
    }

    public Copy getCopy() {
        return copy;
    }

    public void setCopy(Copy copy) {
        this.copy = copy;
    }

    public List<Fine> getFines() {
        return Collections.unmodifiableList(fines);
    }

    public void addFine(Fine fine) {
        if (!this.fines.contains(fine)) {
            this.fines.add(fine);
            fine.setLoan(this);
        }
    }

    public void removeFine(Fine fine) {
        this.fines.remove(fine);
        if (!this.equals(fine.getLoan())) {
            this.finesMoved.add(fine);
        }
    }

    public LocalDate renew(int days) {
        throw new UnsupportedOperationException("not implemented");
    }

    public boolean isOverdue(LocalDate today) {
        throw new UnsupportedOperationException("not implemented");
    }

    /** Parts that have gone to another whole, and that Hibernate would else delete as orphans. It is never loaded. */
    @OneToMany(mappedBy = "loan", cascade = CascadeType.PERSIST)
    private List<Fine> finesMoved = new ArrayList<>();

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Loan that
                && getId() != null && getId().equals(that.getId());
    }

    /** The key changes when the object is first stored, and so cannot serve here. */
    @Override
    public int hashCode() {
        return Loan.class.hashCode();
    }
}
