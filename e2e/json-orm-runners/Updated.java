import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.persistence.EntityManager;
import javax.persistence.EntityManagerFactory;
import stored.Firm;
import stored.Site;
import stored.json.JsonForm;
import stored.json.ModelJson;

/** Runs each line "verb, JSON" as a service would, commits whatever has changed, and prints the stored firms. */
class Updated {
    static void run(EntityManagerFactory factory, String file) throws Exception {
        for (String[] line : Files.readAllLines(Path.of(file)).stream().map(line -> line.split("\t")).toList()) {
            var manager = factory.createEntityManager();
            var json = new ModelJson(manager::find).forRequests();
            var mapper = new ObjectMapper().registerModule(json);
            var refusal = "";
            manager.getTransaction().begin();
            try {
                switch (line[0]) {
                    case "site" -> manager.persist(mapper.readValue(line[1], Site.class));
                    case "post" -> manager.persist(json.link(mapper.readValue(line[1], Firm.class)));
                    case "put" -> mapper.readerForUpdating(firmsIn(manager).get(0)).readValue(line[1]);
                    default -> Stored.mapperFor(manager).readValue(line[1], Firm.class);
                }
            } catch (JsonMappingException refused) {
                refusal = refused.getOriginalMessage();
            } catch (JsonForm.StaleVersionException stale) {
                refusal = "stale: " + stale.getMessage();
            }
            manager.getTransaction().commit();
            factory.getCache().evictAll();
            System.out.println(mapper.writeValueAsString(Map.of("refusal", refusal, "firms", firmsIn(factory.createEntityManager()))));
        }
    }

    static List<Firm> firmsIn(EntityManager manager) {
        return manager.createQuery("select firm from Firm firm order by firm.id", Firm.class).getResultList();
    }
}
