package library.lending.loan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;
import library.catalogue.copy.Copy;
import library.lending.fine.Fine;
import library.lending.member.Member;

public class LoanBean implements EntityBean {

    private LocalDate start;
    private LocalDate due;
    private LocalDate returned;
    private Member borrower;
    private Copy copy;

    /** Belongs to this object alone. */
    private List<Fine> fines = new ArrayList<>();

    private EntityContext ejbContext;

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

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public LoanPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public LoanPK ejbFindByPrimaryKey(LoanPK key) throws FinderException {
        throw new UnsupportedOperationException("not implemented");
    }

    public void ejbPostCreate() {
        // Nothing to complete.
    }

    public void ejbLoad() {
        throw new UnsupportedOperationException("not implemented");
    }

    public void ejbStore() {
        throw new UnsupportedOperationException("not implemented");
    }

    public void ejbRemove() {
        throw new UnsupportedOperationException("not implemented");
    }

    public void ejbActivate() {
        // Nothing to restore.
    }

    public void ejbPassivate() {
        // Nothing to put away.
    }
}
