import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.persistence.EntityManager;
import javax.persistence.Persistence;

/** Stores the document of each line "class, JSON" through JPA, and then prints all objects of those classes. */
class Stored {
    public static void main(String[] args) throws Exception {
        var factory = Persistence.createEntityManagerFactory("unit", Map.of("javax.persistence.jdbc.url", args[0]));
        if (args.length > 2) {
            Updated.run(factory, args[1]);
            return;
        }
        var lines = Files.readAllLines(Path.of(args[1])).stream().map(line -> line.split("\t")).toList();
        for (String[] line : lines) {
            var manager = factory.createEntityManager();
            manager.getTransaction().begin();
            var read = mapperFor(manager).readValue(line[1], Class.forName("stored." + line[0]));
            manager.persist(new stored.json.ModelJson().link(read));
            manager.getTransaction().commit();
        }
        for (String name : lines.stream().map(line -> line[0]).distinct().toList()) {
            var manager = factory.createEntityManager();
            var query = manager.getCriteriaBuilder().createQuery(Object.class);
            var found = manager.createQuery(query.select(query.from(Class.forName("stored." + name)))).getResultList();
            System.out.println(mapperFor(manager).writeValueAsString(found));
        }
        factory.close();
    }

    static ObjectMapper mapperFor(EntityManager manager) {
        return new ObjectMapper().registerModule(new stored.json.ModelJson(manager::find));
    }
}
