package library.lending.branch;

import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;

public class BranchBean implements EntityBean {

    /** Identifies its object. Its length is at most 8. */
    private String code;

    /** Its length is at most 100. */
    private String name;

    private EntityContext ejbContext;

    public String getCode() {
        return code;
    }

    public void setCode(String newVal) {
        this.code = newVal;
    }

    public String getName() {
        return name;
    }

    public void setName(String newVal) {
        this.name = newVal;
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public BranchPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public BranchPK ejbFindByPrimaryKey(BranchPK key) throws FinderException {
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
