package library.catalogue.person;

import java.time.LocalDate;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;

public class PersonBean implements SessionBean {

    /** Its length is at most 100. */
    private String name;

    private LocalDate born;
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
