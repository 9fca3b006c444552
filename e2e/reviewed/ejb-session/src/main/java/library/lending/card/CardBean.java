package library.lending.card;

import java.time.LocalDate;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;
import library.lending.member.Member;

public class CardBean implements SessionBean {

    /** Identifies its object. Its length is at most 16. */
    private String number;

    private LocalDate expires;
    private Member holder;
    private SessionContext ejbContext;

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
