package library.catalogue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A work that the library holds, in any number of copies. */
public abstract class Title {

    /** Its length is at most 200. */
    private String name;

    private LocalDate published;
    private List<String> keywords = new ArrayList<>();

    /** Never empty. */
    private List<Person> creators = new ArrayList<>();

    /** Belongs to this object alone. */
    private List<Copy> copies = new ArrayList<>();

    private Category category;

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

    public abstract int loanDays();
}
