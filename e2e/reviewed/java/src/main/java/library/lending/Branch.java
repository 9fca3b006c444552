package library.lending;

public class Branch {

    /** Identifies its object. Its length is at most 8. */
    private String code;

    /** Its length is at most 100. */
    private String name;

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
}
