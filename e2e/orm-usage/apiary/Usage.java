import java.time.OffsetDateTime;
import javax.persistence.*;
import usage.apiary.*;
import usage.json.ModelJson;

/** Keys that hold references and values, and housekeeping. Each public method is a transaction. */
public record Usage(EntityManager manager) {
    private <T> T only(Class<T> type) {
        return manager.createQuery("SELECT x FROM " + type.getSimpleName() + " x", type).getSingleResult();
    }

    private static Hive hiveAt(EntityManager manager, String site) {
        return manager.createQuery("SELECT h FROM Hive h WHERE h.site = :site", Hive.class).setParameter("site", site).getSingleResult();
    }

    public void store() {
        var keeper = new Trainee(new KeeperId("k1"), "Ann");
        var licence = new Licence(keeper);
        manager.persist(keeper);
        manager.persist(licence);
        for (var site : new String[] {"north", "south"}) {
            var hive = new Hive(site, new Address("12345"));
            var frame = new Frame(1);
            frame.getMarks().add(site);
            hive.addFrame(frame);
            hive.setKeeper(keeper);
            hive.setSettings("{\"vents\":[1,2]}");
            var cell = new Cell(frame, new Place(2, 3), false);
            manager.persist(hive);
            manager.persist(cell);
            if (site.equals("south")) manager.persist(new Visit(cell, licence));
        }
    }

    public void fill() {
        var key = new CellKey(new FrameKey(hiveAt(manager, "south").getId(), 1), 2, 3);
        manager.find(Cell.class, key).setFilled(true);
    }

    public String visit() {
        var cell = only(Visit.class).getCell();
        var holder = manager.find(Keeper.class, only(Visit.class).getLicence().getHolder().getId());
        return String.join(" ", cell.getFrame().getHive().getSite(), cell.getFrame().getMarks().get(0),
                cell.getPlace().getAcross() + "/" + cell.getPlace().getDown(), cell.isFilled() ? "filled" : "empty",
                holder.getId().getValue(), String.valueOf(only(Licence.class).getNumber()));
    }

    public String settings() {
        var mapper = new com.fasterxml.jackson.databind.ObjectMapper().registerModule(new ModelJson());
        return mapper.valueToTree(hiveAt(manager, "north")).get("settings").toString();
    }

    public String writeTwice() {
        var others = java.util.stream.Stream.generate(manager.getEntityManagerFactory()::createEntityManager).limit(2).toList();
        var hives = others.stream().map(one -> hiveAt(one, "north")).toList();
        var outcome = new StringBuilder();
        for (int at = 0; at < 2; at++) {
            others.get(at).getTransaction().begin();
            hives.get(at).setAddress(new Address("zip" + at));
            hives.get(at).setMade(OffsetDateTime.parse("2001-01-01T00:00:00Z"));
            try {
                others.get(at).getTransaction().commit();
                outcome.append("saved ");
            } catch (RollbackException refusal) {
                outcome.append(refusal.getCause() instanceof OptimisticLockException ? "refused" : refusal);
            }
            others.get(at).close();
        }
        return outcome.toString();
    }

    public String housekeeping() {
        var north = hiveAt(manager, "north");
        var south = hiveAt(manager, "south");
        return String.join(" ", north.getAddress().getZip(), "+" + (north.getRevision() - south.getRevision()),
                north.getChanged().isAfter(south.getChanged()) ? "changed" : "stale",
                north.getMade().getYear() > 2001 ? "kept" : "overwritten");
    }
}
