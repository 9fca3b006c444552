package library.lending;

public class Address {

    /** Its length is at most 100. */
    private String street;

    /** Its length is at most 10. */
    private String postcode;

    /** Its length is at most 60. */
    private String town;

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
}
