package library.catalogue.category;

import java.util.ArrayList;
import java.util.List;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;
import library.catalogue.title.Title;

public class CategoryBean implements SessionBean {

    /** Its length is at most 60. */
    private String name;

    private List<Title> titles = new ArrayList<>();
    private Category parent;
    private List<Category> children = new ArrayList<>();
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
