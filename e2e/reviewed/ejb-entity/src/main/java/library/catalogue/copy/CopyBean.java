package library.catalogue.copy;

import java.math.BigDecimal;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;
import library.catalogue.Condition;
import library.catalogue.title.Title;
import library.lending.branch.Branch;

public class CopyBean implements EntityBean {

    /** Identifies its object. Its length is at most 20. */
    private String barcode;

    private Condition condition = Condition.GOOD;
    private BigDecimal price;
    private Title title;
    private Branch home;
    private EntityContext ejbContext;

    public String getBarcode() {
        return barcode;
    }

    public void setBarcode(String newVal) {
        this.barcode = newVal;
    }

    public Condition getCondition() {
        return condition;
    }

    public void setCondition(Condition newVal) {
        this.condition = newVal;
    }

    public BigDecimal getPrice() {
        return price;
    }

    public void setPrice(BigDecimal newVal) {
        this.price = newVal;
    }

    public Title getTitle() {
        return title;
    }

    public void setTitle(Title newVal) {
        this.title = newVal;
    }

    public Branch getHome() {
        return home;
    }

    public void setHome(Branch newVal) {
        this.home = newVal;
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public CopyPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public CopyPK ejbFindByPrimaryKey(CopyPK key) throws FinderException {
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
