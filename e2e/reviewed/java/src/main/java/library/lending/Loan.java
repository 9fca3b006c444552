package library.lending;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import library.catalogue.Copy;

/** A copy in the hands of a member. It is open until the copy is returned. */
public class Loan {

    private LocalDate start;
    private LocalDate due;
    private LocalDate returned;
    private Member borrower;
    private Copy copy;

    /** Belongs to this object alone. */
    private List<Fine> fines = new ArrayList<>();

    public LocalDate getStart() {
        return start;
    }

    public void setStart(LocalDate newVal) {
        this.start = newVal;
    }

    public LocalDate getDue() {
        return due;
    }

    public void setDue(LocalDate newVal) {
        this.due = newVal;
    }

    public LocalDate getReturned() {
        return returned;
    }

    public void setReturned(LocalDate newVal) {
        this.returned = newVal;
    }

    public Member getBorrower() {
        return borrower;
    }

    public void setBorrower(Member newVal) {
        this.borrower = newVal;
    }

    public Copy getCopy() {
        return copy;
    }

    public void setCopy(Copy newVal) {
        this.copy = newVal;
    }

    public List<Fine> getFines() {
        return fines;
    }

    public void setFines(List<Fine> newVal) {
        this.fines = newVal;
    }

    public LocalDate renew(int days) {
        throw new UnsupportedOperationException("not implemented");
    }

    public boolean isOverdue(LocalDate today) {
        throw new UnsupportedOperationException("not implemented");
    }
}
