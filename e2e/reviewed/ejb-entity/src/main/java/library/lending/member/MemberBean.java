package library.lending.member;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;
import library.catalogue.title.Title;
import library.lending.address.Address;
import library.lending.card.Card;
import library.lending.loan.Loan;

public class MemberBean implements EntityBean {

    /** Its length is at most 100. */
    private String name;

    /** Its length is at most 254. */
    private String email;

    private LocalDate joined;
    private boolean active = true;
    private Address address;
    private Card card;
    private List<Loan> loans = new ArrayList<>();
    private List<Title> reserved = new ArrayList<>();
    private EntityContext ejbContext;

    public String getName() {
        return name;
    }

    public void setName(String newVal) {
        this.name = newVal;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String newVal) {
        this.email = newVal;
    }

    public LocalDate getJoined() {
        return joined;
    }

    public void setJoined(LocalDate newVal) {
        this.joined = newVal;
    }

    public boolean getActive() {
        return active;
    }

    public void setActive(boolean newVal) {
        this.active = newVal;
    }

    public Address getAddress() {
        return address;
    }

    public void setAddress(Address newVal) {
        this.address = newVal;
    }

    public Card getCard() {
        return card;
    }

    public void setCard(Card newVal) {
        this.card = newVal;
    }

    public List<Loan> getLoans() {
        return loans;
    }

    public void setLoans(List<Loan> newVal) {
        this.loans = newVal;
    }

    public List<Title> getReserved() {
        return reserved;
    }

    public void setReserved(List<Title> newVal) {
        this.reserved = newVal;
    }

    public boolean mayBorrow() {
        throw new UnsupportedOperationException("not implemented");
    }

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public MemberPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public MemberPK ejbFindByPrimaryKey(MemberPK key) throws FinderException {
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
