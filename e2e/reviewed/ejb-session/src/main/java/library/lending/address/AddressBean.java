package library.lending.address;

import javax.ejb.SessionBean;
import javax.ejb.SessionContext;

public class AddressBean implements SessionBean {

    /** Its length is at most 100. */
    private String street;

    /** Its length is at most 10. */
    private String postcode;

    /** Its length is at most 60. */
    private String town;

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
