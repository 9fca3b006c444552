package library.lending.address;

import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;

public class AddressBean implements EntityBean {

    /** Its length is at most 100. */
    private String street;

    /** Its length is at most 10. */
    private String postcode;

    /** Its length is at most 60. */
    private String town;

    private EntityContext ejbContext;

    public String getStreet() {
        return street;
    }

    public void setStreet(String newVal) {
        this.street = newVal;
    }

    public String getPostcode() {
        return postcode;
    }

    public void setPostcode(String newVal) {
        this.postcode = newVal;
    }

    public String getTown() {
        return town;
    }

    public void setTown(String newVal) {
        this.town = newVal;
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public AddressPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public AddressPK ejbFindByPrimaryKey(AddressPK key) throws FinderException {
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
