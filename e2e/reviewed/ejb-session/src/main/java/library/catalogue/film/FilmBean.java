package library.catalogue.film;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.ejb.SessionBean;
import javax.ejb.SessionContext;
import library.catalogue.AgeRating;
import library.catalogue.category.Category;
import library.catalogue.copy.Copy;
import library.catalogue.person.Person;

public class FilmBean implements SessionBean {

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
    private SessionContext ejbContext;

    public int loanDays() {
        throw new UnsupportedOperationException("not implemented");
    }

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
