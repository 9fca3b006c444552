package library.lending.loan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;
import library.catalogue.copy.Copy;
import library.lending.fine.Fine;
import library.lending.member.Member;

public class LoanBean implements SessionBean {

    private LocalDate start;
    private LocalDate due;
    private LocalDate returned;
    private Member borrower;
    private Copy copy;

    /** Belongs to this object alone. */
    private List<Fine> fines = new ArrayList<>();

    private SessionContext ejbContext;

    public LocalDate renew(int days) {
        throw new UnsupportedOperationException("not implemented");
    }

    public boolean isOverdue(LocalDate today) {
        throw new UnsupportedOperationException("not implemented");
    }

    public void setSessionContext(SessionContext context) {
        this.ejbContext = context;
    }

    public void ejbCreate() {
        // Nothing to prepare.
    }

    public void ejbRemove() {
        // Nothing to release.
    }

    public void ejbActivate() {
        // Nothing to restore.
    }

    public void ejbPassivate() {
        // Nothing to put away.
    }
}
