package library.lending;

import java.time.LocalDate;

public class Card {

    /** Identifies its object. Its length is at most 16. */
    private String number;

    private LocalDate expires;
    private Member holder;

    public String getNumber() {
        return number;
    }

    public void setNumber(String newVal) {
        this.number = newVal;
    }

    public LocalDate getExpires() {
        return expires;
    }

    public void setExpires(LocalDate newVal) {
        this.expires = newVal;
    }

    public Member getHolder() {
        return holder;
    }

    public void setHolder(Member newVal) {
        this.holder = newVal;
    }
}
