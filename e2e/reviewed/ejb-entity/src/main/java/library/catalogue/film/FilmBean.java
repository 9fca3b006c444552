package library.catalogue.film;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;
import library.catalogue.AgeRating;
import library.catalogue.category.Category;
import library.catalogue.copy.Copy;
import library.catalogue.person.Person;

public class FilmBean implements EntityBean {

    /** Its length is at most 200. */
    private String name;

    private LocalDate published;
    private List<String> keywords = new ArrayList<>();

    /** Never empty. */
    private List<Person> creators = new ArrayList<>();

    /** Belongs to this object alone. */
    private List<Copy> copies = new ArrayList<>();

    private Category category;
    private int minutes;
    private AgeRating ageRating = AgeRating.ALL;
    private EntityContext ejbContext;

    public String getName() {
        return name;
    }

    public void setName(String newVal) {
        this.name = newVal;
    }

    public LocalDate getPublished() {
        return published;
    }

    public void setPublished(LocalDate newVal) {
        this.published = newVal;
    }

    public List<String> getKeywords() {
        return keywords;
    }

    public void setKeywords(List<String> newVal) {
        this.keywords = newVal;
    }

    public List<Person> getCreators() {
        return creators;
    }

    public void setCreators(List<Person> newVal) {
        this.creators = newVal;
    }

    public List<Copy> getCopies() {
        return copies;
    }

    public void setCopies(List<Copy> newVal) {
        this.copies = newVal;
    }

    public Category getCategory() {
        return category;
    }

    public void setCategory(Category newVal) {
        this.category = newVal;
    }

    public int getMinutes() {
        return minutes;
    }

    public void setMinutes(int newVal) {
        this.minutes = newVal;
    }

    public AgeRating getAgeRating() {
        return ageRating;
    }

    public void setAgeRating(AgeRating newVal) {
        this.ageRating = newVal;
    }

    public int loanDays() {
        throw new UnsupportedOperationException("not implemented");
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public FilmPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public FilmPK ejbFindByPrimaryKey(FilmPK key) throws FinderException {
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
