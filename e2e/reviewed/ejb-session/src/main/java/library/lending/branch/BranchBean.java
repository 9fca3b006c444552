package library.lending.branch;

import javax.ejb.SessionBean;
import javax.ejb.SessionContext;

public class BranchBean implements SessionBean {

    /** Identifies its object. Its length is at most 8. */
    private String code;

    /** Its length is at most 100. */
    private String name;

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
