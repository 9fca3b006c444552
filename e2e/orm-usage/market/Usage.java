import java.net.URI;
import java.time.LocalDateTime;
import java.util.*;
import javax.persistence.EntityManager;
import javax.persistence.Persistence;
import usage.market.*;

/** Uses the entities of market.puml as an application does. Each public method is a transaction. */
public record Usage(EntityManager manager) {
    public void start() {
        manager.createNativeQuery("TRUNCATE stall, labels, aisle, shade, site, swatch CASCADE").executeUpdate();
        for (var name : List.of("a", "b")) {
            var stall = new Stall(name);
            stall.setLabels(labels(name));
            stall.addCrate(new Crate(name + 0));
            manager.persist(stall);
            var aisle = new Aisle(name);
            aisle.addBranch(new Aisle(name + 0));
            manager.persist(aisle);
        }
    }

    /** Hibernate goes through the wholes in the order in which it loaded them. */
    public void moveCrateToEarlierStall() {
        Stall to = stall("b"), from = stall("a");
        to.addCrate(from.getCrates().get(0));
    }

    public void moveCrateToLaterStall() {
        Stall from = stall("a"), to = stall("b");
        var crate = from.getCrates().get(0);
        from.removeCrate(crate);
        to.addCrate(crate);
    }

    public void moveCrateAndRemoveStall() {
        moveCrateToEarlierStall();
        manager.remove(stall("a"));
    }

    public void removeCrate() {
        stall("a").removeCrate(stall("a").getCrates().get(0));
    }

    public String crates() {
        return rows("SELECT crate.name || ':' || stall.name FROM crate JOIN stall ON stall.id = stall_id");
    }

    public void moveBranch() {
        aisle("b").addBranch(aisle("a").getBranches().get(0));
    }

    public void freeBranch() {
        aisle("a0").setParent(null);
    }

    public void removeBranch() {
        var branch = aisle("a0");
        branch.setParent(null);
        manager.remove(branch);
    }

    public void removeAisle() {
        manager.remove(aisle("a"));
    }

    public String aisles() {
        return rows("SELECT concat_ws(':', one.name, parent.name) FROM aisle one LEFT JOIN aisle parent ON parent.id = one.parent_id");
    }

    public void removeStall() {
        manager.remove(stall("a"));
    }

    public void replaceLabels() {
        stall("a").setLabels(labels("new"));
    }

    public String labels() {
        return rows("SELECT coalesce(words, '-') FROM labels LEFT JOIN labels_words ON id = labels_id");
    }

    public String labelsOfDetachedStall() {
        var stall = stall("a");
        manager.clear();
        return String.join(" ", stall.getLabels().getWords());
    }

    public void storeKeys() {
        manager.persist(new Shade(Tone.values()[0]));
        manager.persist(new Site(URI.create("urn:site:1")));
        manager.persist(new Swatch(1, Tone.values()[0]));
    }

    public String keys() {
        return rows("SELECT tone FROM shade UNION ALL SELECT address FROM site UNION ALL SELECT tone FROM swatch");
    }

    public String foundByKeys() {
        var byMember = manager.createQuery("SELECT s FROM Site s WHERE s.address = :address", Site.class);
        return manager.find(Shade.class, "light blue").getTone().ordinal()
                + " " + manager.find(Swatch.class, new SwatchKey(1, Tone.values()[0])).getNumber()
                + " " + byMember.setParameter("address", URI.create("urn:site:1")).getSingleResult().getAddress();
    }

    public String visitWithoutLoading() {
        var stall = stall("a");
        manager.persist(new Visit(LocalDateTime.of(2030, 1, 1, 12, 0), stall));
        var isLoaded = Persistence.getPersistenceUtil().isLoaded(stall, "visits");
        manager.flush();
        manager.clear();
        var detached = stall("b");
        manager.clear();
        var fresh = new Stall("new");
        new Visit(LocalDateTime.MIN, fresh);
        return isLoaded + " " + new Visit(LocalDateTime.MIN, detached).getStall().getName()
                + " " + stall("a").getVisits().size() + " " + fresh.getVisits().size();
    }

    private static Labels labels(String word) {
        var labels = new Labels();
        labels.getWords().add(word);
        return labels;
    }

    private Stall stall(String name) {
        return named(Stall.class, name);
    }

    private Aisle aisle(String name) {
        return named(Aisle.class, name);
    }

    private <T> T named(Class<T> type, String name) {
        var query = manager.createQuery("SELECT one FROM " + type.getSimpleName() + " one WHERE one.name = :name", type);
        return query.setParameter("name", name).getSingleResult();
    }

    private String rows(String query) {
        List<?> rows = manager.createNativeQuery(query + " ORDER BY 1").getResultList();
        return String.join(" ", rows.stream().map(String::valueOf).toList());
    }
}
