package library.catalogue;

import java.util.ArrayList;
import java.util.List;

public class Category {

    /** Its length is at most 60. */
    private String name;

    private List<Title> titles = new ArrayList<>();
    private Category parent;
    private List<Category> children = new ArrayList<>();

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
}
