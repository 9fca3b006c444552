package library.lending.member;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;
import library.catalogue.title.Title;
import library.lending.address.Address;
import library.lending.card.Card;
import library.lending.loan.Loan;

public class MemberBean implements SessionBean {

    /** Its length is at most 100. */
    private String name;

    /** Its length is at most 254. */
    private String email;

    private LocalDate joined;
    private boolean active = true;
    private Address address;
    private Card card;
    private List<Loan> loans = new ArrayList<>();
    private List<Title> reserved = new ArrayList<>();
    private SessionContext ejbContext;

    public boolean mayBorrow() {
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
