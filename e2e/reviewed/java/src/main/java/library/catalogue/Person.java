package library.catalogue;

import java.time.LocalDate;

public class Person {

    /** Its length is at most 100. */
    private String name;

    private LocalDate born;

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
}
