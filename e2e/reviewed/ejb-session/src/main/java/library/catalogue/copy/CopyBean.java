package library.catalogue.copy;

import java.math.BigDecimal;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;
import library.catalogue.Condition;
import library.catalogue.title.Title;
import library.lending.branch.Branch;

public class CopyBean implements SessionBean {

    /** Identifies its object. Its length is at most 20. */
    private String barcode;

    private Condition condition = Condition.GOOD;
    private BigDecimal price;
    private Title title;
    private Branch home;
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
