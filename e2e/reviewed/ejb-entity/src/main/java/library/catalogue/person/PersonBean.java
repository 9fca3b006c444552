package library.catalogue.person;

import java.time.LocalDate;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;

public class PersonBean implements EntityBean {

    /** Its length is at most 100. */
    private String name;

    private LocalDate born;
    private EntityContext ejbContext;

    public String getName() {
        return name;
    }

    public void setName(String newVal) {
        this.name = newVal;
    }

    public LocalDate getBorn() {
        return born;
    }

    public void setBorn(LocalDate newVal) {
        this.born = newVal;
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public PersonPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public PersonPK ejbFindByPrimaryKey(PersonPK key) throws FinderException {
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
