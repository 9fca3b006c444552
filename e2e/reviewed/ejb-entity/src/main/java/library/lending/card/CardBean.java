package library.lending.card;

import java.time.LocalDate;
import javax.ejb.CreateException;
import javax.ejb.EntityBean;
import javax.ejb.EntityContext;
import javax.ejb.FinderException;
import library.lending.member.Member;

public class CardBean implements EntityBean {

    /** Identifies its object. Its length is at most 16. */
    private String number;

    private LocalDate expires;
    private Member holder;
    private EntityContext ejbContext;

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

    public void setEntityContext(EntityContext context) {
        this.ejbContext = context;
    }

    public void unsetEntityContext() {
        this.ejbContext = null;
    }

    public CardPK ejbCreate() throws CreateException {
        throw new UnsupportedOperationException("not implemented");
    }

    public CardPK ejbFindByPrimaryKey(CardPK key) throws FinderException {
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
