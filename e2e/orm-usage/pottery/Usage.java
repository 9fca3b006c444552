import javax.persistence.*;
import usage.pottery.*;
import usage.validation.Rules;

/** Each public method is a transaction. Those that give a text save in one of their own. */
public record Usage(EntityManager manager) {
    private static <T> T first(EntityManager manager, Class<T> type) {
        return manager.createQuery("SELECT x FROM " + type.getSimpleName() + " x ORDER BY x.id", type).getResultList().get(0);
    }

    private String outcomeOf(java.util.function.Consumer<EntityManager> change) {
        var own = manager.getEntityManagerFactory().createEntityManager();
        own.getTransaction().begin();
        try {
            change.accept(own);
            own.flush();
            own.getTransaction().commit();
            return "saved";
        } catch (RuntimeException refusal) {
            for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
                if (cause instanceof Rules.Broken broken) {
                    return String.join(" ", broken.violations().stream().map(one -> one.rule() + "@" + one.path()).toList());
                }
            }
            throw refusal;
        } finally {
            if (own.getTransaction().isActive()) own.getTransaction().rollback();
            own.close();
        }
    }

    public void store() {
        var kiln = new Kiln("north", 10);
        kiln.addFiring(new Firing(4));
        kiln.addFiring(new Firing(3));
        manager.persist(kiln);
    }

    public String addEmpty() {
        return outcomeOf(own -> own.persist(new Kiln("far too long", 1)));
    }

    public String shrink() {
        return outcomeOf(own -> first(own, Kiln.class).setCapacity(3));
    }

    public String overfill() {
        return outcomeOf(own -> first(own, Firing.class).setPieces(11));
    }

    public String move() {
        return outcomeOf(own -> first(own, Kiln.class).setSite("south"));
    }
}
