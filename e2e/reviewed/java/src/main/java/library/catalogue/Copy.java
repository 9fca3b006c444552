package library.catalogue;

import java.math.BigDecimal;
import library.lending.Branch;

/** One physical item. */
public class Copy {

    /** Identifies its object. Its length is at most 20. */
    private String barcode;

    private Condition condition = Condition.GOOD;
    private BigDecimal price;
    private Title title;
    private Branch home;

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
}
