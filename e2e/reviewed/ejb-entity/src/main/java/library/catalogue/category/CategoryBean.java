package library.catalogue.category;

import java.util.ArrayList;
import java.util.List;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;
import library.catalogue.title.Title;

public class CategoryBean implements EntityBean {

    /** Its length is at most 60. */
    private String name;

    private List<Title> titles = new ArrayList<>();
    private Category parent;
    private List<Category> children = new ArrayList<>();
    private EntityContext ejbContext;

    public String getName() {
        return name;
    }

    public void setName(String newVal) {
        this.name = newVal;
    }

    public List<Title> getTitles() {
        return titles;
    }

    public void setTitles(List<Title> newVal) {
        this.titles = newVal;
    }

    public Category getParent() {
        return parent;
    }

    public void setParent(Category newVal) {
        this.parent = newVal;
    }

    public List<Category> getChildren() {
        return children;
    }

    public void setChildren(List<Category> newVal) {
        this.children = newVal;
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public CategoryPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public CategoryPK ejbFindByPrimaryKey(CategoryPK key) throws FinderException {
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
