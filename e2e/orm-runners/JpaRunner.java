import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.reflect.*;
import java.math.*;
import java.net.URI;
import java.time.*;
import java.util.*;
import javax.persistence.*;

/**
 * Does what a plan says through JPA, and prints a result for each of its jobs. It reaches members by reflection and
 * the names in the plan, and learns nothing about them from the mapping. See e2e/support/orm-runners.ts.
 */
public class JpaRunner {
    final JsonNode job;
    final Map<Integer, Object> objects = new TreeMap<>();

    JpaRunner(JsonNode job) {
        this.job = job;
    }

    public static void main(String[] args) throws Exception {
        var json = new ObjectMapper();
        var results = new ArrayList<Object>();
        for (JsonNode job : json.readTree(new File(args[0]))) {
            try {
                results.add(new JpaRunner(job).run());
            } catch (Exception | AssertionError error) {
                var causes = new StringBuilder();
                for (Throwable cause = error; cause != null; cause = cause.getCause()) causes.append(cause).append(Arrays.toString(cause.getSuppressed())).append('\n');
                results.add(Map.of("error", causes + Arrays.toString((error.getCause() == null ? error : error.getCause()).getStackTrace())));
            }
        }
        json.writeValue(new File(args[1]), results);
    }

    Object run() throws Exception {
        System.setProperty("socket", job.path("socket").asText());
        var factory = Persistence.createEntityManagerFactory(job.get("name").asText(), Map.of("javax.persistence.jdbc.url", job.get("jdbc").asText()));
        var results = new ArrayList<Object>();
        try {
            for (JsonNode step : job.get("steps")) {
                var manager = factory.createEntityManager();
                manager.getTransaction().begin();
                results.add(perform(step, manager));
                manager.getTransaction().commit();
                manager.close();
            }
        } finally {
            factory.close();
        }
        return Map.of("steps", results);
    }

    Object perform(JsonNode step, EntityManager manager) throws Exception {
        if (step.has("query")) return queryAll(manager);
        if (step.has("count")) return countAll(manager);
        if (step.has("validate")) return violations(step.get("validate"));
        if (step.has("call")) {
            var usage = Class.forName("Usage");
            return usage.getMethod(step.get("call").asText()).invoke(usage.getConstructor(EntityManager.class).newInstance(manager));
        }
        load(manager);
        if (step.has("save")) save(step.get("save"), manager);
        for (JsonNode mark : step.path("remove")) manager.remove(objects.get(mark.asInt()));
        if (!step.has("read")) return Map.of();
        var graph = new TreeMap<Integer, Object>();
        for (var entry : objects.entrySet()) graph.put(entry.getKey(), stateOf(entry.getValue()));
        return graph;
    }

    /** Each entity, and each of its collections, since those have tables too. */
    List<String> queryAll(EntityManager manager) {
        var names = new ArrayList<String>();
        for (var entity : manager.getMetamodel().getEntities()) {
            var criteria = manager.getCriteriaBuilder();
            var all = criteria.createQuery(Object.class);
            manager.createQuery(all.select(all.from(entity))).getResultList();
            for (var attribute : entity.getDeclaredPluralAttributes()) {
                var joined = criteria.createQuery(Object.class);
                manager.createQuery(joined.select(joined.from(entity).join(attribute.getName()))).getResultList();
            }
            names.add(entity.getJavaType().getName());
        }
        return names;
    }

    Map<String, Integer> countAll(EntityManager manager) {
        var counts = new TreeMap<String, Integer>();
        for (var entity : manager.getMetamodel().getEntities()) {
            var all = manager.getCriteriaBuilder().createQuery(Object.class);
            counts.put(entity.getName(), manager.createQuery(all.select(all.from(entity))).getResultList().size());
        }
        return counts;
    }

    List<String> violations(JsonNode given) throws Exception {
        var validator = javax.validation.Validation.byDefaultProvider().configure()
                .messageInterpolator(new org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator())
                .buildValidatorFactory().getValidator();
        var object = create(classNamed(given.get("class").asText()));
        fill(object, given.get("members"));
        return validator.validate(object).stream()
                .map(one -> one.getPropertyPath() + " " + one.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName())
                .sorted().toList();
    }

    void load(EntityManager manager) throws Exception {
        objects.clear();
        for (JsonNode root : job.get("roots")) {
            var query = manager.getCriteriaBuilder().createQuery(Object.class);
            for (Object one : manager.createQuery(query.select(query.from(classNamed(root.asText())))).getResultList()) {
                if (objects.put(markOf(one), unproxied(one)) != null) throw new AssertionError("Mark " + markOf(one) + " was loaded twice.");
            }
        }
    }

    void save(JsonNode given, EntityManager manager) throws Exception {
        var added = new ArrayList<Object>();
        for (JsonNode one : given) {
            if (objects.containsKey(one.get("mark").asInt())) continue;
            var object = create(classNamed(one.get("class").asText()));
            fieldOf(object, "mark").set(object, one.get("mark").asInt());
            objects.put(one.get("mark").asInt(), object);
            if (!one.path("isPart").asBoolean()) added.add(object);
            // Hibernate inserts a row at once, so all that it refers to must be there by then.
            if (job.get("provider").asText().equals("hibernate")) link(given, added, manager);
        }
        for (JsonNode one : given) for (JsonNode whole : one.path("movesBy")) move(one, whole.asText());
        link(given, added, manager);
    }

    /** Fills the objects that exist so far, with references to none but these. */
    void link(JsonNode given, List<Object> added, EntityManager manager) throws Exception {
        for (JsonNode one : given) {
            var object = objects.get(one.get("mark").asInt());
            if (object != null) fill(object, one.get("members"));
        }
        for (Object object : added) manager.persist(object);
    }

    /** Gives a part to its whole as an application does: by the setter, which sees to the lists of both wholes. */
    void move(JsonNode part, String end) throws Exception {
        var object = objects.get(part.get("mark").asInt());
        var type = fieldOf(object, end).getType();
        var setter = object.getClass().getMethod("set" + Character.toUpperCase(end.charAt(0)) + end.substring(1), type);
        setter.invoke(object, valueOf(part.get("members").get(end), type));
    }

    /** The fields of a proxy are empty. */
    static Object unproxied(Object object) throws Exception {
        if (!object.getClass().getName().contains("$HibernateProxy")) return object;
        return Class.forName("org.hibernate.Hibernate").getMethod("unproxy", Object.class).invoke(null, object);
    }

    Class<?> classNamed(String name) throws Exception {
        return Class.forName(job.get("classes").get(name).get("java").asText());
    }

    static Object create(Class<?> type) throws Exception {
        var constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    static Field fieldOf(Object object, String name) {
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!field.getName().equals(name)) continue;
                field.setAccessible(true);
                return field;
            }
        }
        throw new AssertionError(object.getClass() + " has no field " + name);
    }

    static int markOf(Object object) throws Exception {
        return (int) fieldOf(object, "mark").get(unproxied(object));
    }

    @SuppressWarnings("unchecked")
    void fill(Object object, JsonNode members) throws Exception {
        for (var names = members.fieldNames(); names.hasNext(); ) {
            var name = names.next();
            var field = fieldOf(object, name);
            var value = valueOf(members.get(name), field.getGenericType());
            if (value instanceof Collection<?> items) {
                var held = (Collection<Object>) field.get(object);
                if (new ArrayList<>(held).equals(items)) continue;
                held.clear();
                held.addAll(items);
            } else if (value instanceof Map<?, ?> entries) {
                var held = (Map<Object, Object>) field.get(object);
                for (Object key : new ArrayList<>(held.keySet())) if (!entries.containsKey(key)) held.remove(key);
                for (var entry : entries.entrySet()) if (!entry.getValue().equals(held.get(entry.getKey()))) held.put(entry.getKey(), entry.getValue());
            } else {
                field.set(object, value);
            }
        }
    }

    Object valueOf(JsonNode given, Type type) throws Exception {
        if (given.isNull()) return null;
        if (given.has("ref")) return objects.get(given.get("ref").asInt());
        if (type instanceof ParameterizedType generic) {
            var parts = generic.getActualTypeArguments();
            var items = new ArrayList<Object>();
            var entries = new LinkedHashMap<Object, Object>();
            if (given.isArray()) for (JsonNode item : given) items.add(valueOf(item, parts[0]));
            for (JsonNode entry : given.path("map")) entries.put(valueOf(entry.get(0), parts[0]), valueOf(entry.get(1), parts[1]));
            items.removeIf(Objects::isNull);
            entries.values().removeIf(Objects::isNull);
            return given.isArray() ? items : entries;
        }
        if (!given.has("value")) return parse(given.asText(), (Class<?>) type);
        var value = create((Class<?>) type);
        fill(value, given.get("value"));
        return value;
    }

    static Object parse(String text, Class<?> type) throws Exception {
        if (type.isEnum()) return type.getEnumConstants()[Integer.parseInt(text)];
        return switch (type.getSimpleName().toLowerCase()) {
            case "string" -> text;
            case "char", "character" -> text.charAt(0);
            case "boolean" -> Boolean.valueOf(text);
            case "byte" -> Byte.valueOf(text);
            case "short" -> Short.valueOf(text);
            case "int", "integer" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "float" -> Float.valueOf(text);
            case "double" -> Double.valueOf(text);
            case "bigdecimal" -> new BigDecimal(text);
            case "biginteger" -> new BigInteger(text);
            case "uuid" -> UUID.fromString(text);
            case "uri" -> URI.create(text);
            case "byte[]" -> Base64.getDecoder().decode(text);
            default -> type.getMethod("parse", CharSequence.class).invoke(null, text);
        };
    }

    Map<String, Object> stateOf(Object object) throws Exception {
        for (var names = job.get("classes").fieldNames(); names.hasNext(); ) {
            var name = names.next();
            if (classNamed(name) != object.getClass()) continue;
            var members = new TreeMap<String, Object>();
            for (JsonNode member : job.get("classes").get(name).get("members")) {
                members.put(member.asText(), written(fieldOf(object, member.asText()).get(object)));
            }
            return Map.of("class", name, "members", members);
        }
        throw new AssertionError("The plan has no " + object.getClass());
    }

    Object written(Object given) throws Exception {
        if (given == null) return null;
        var value = unproxied(given);
        var items = new ArrayList<Object>();
        if (value instanceof Collection<?> all) {
            for (Object item : all) items.add(written(item));
            return items;
        }
        if (value instanceof Map<?, ?> all) {
            for (var entry : all.entrySet()) items.add(Arrays.asList(written(entry.getKey()), written(entry.getValue())));
            return Map.of("map", items);
        }
        if (value instanceof Enum<?> literal) return String.valueOf(literal.ordinal());
        if (value instanceof byte[] bytes) return Base64.getEncoder().encodeToString(bytes);
        if (value instanceof BigDecimal number) return number.stripTrailingZeros().toPlainString();
        if (value instanceof OffsetDateTime moment) return moment.toInstant().toString();
        if (value.getClass().getName().startsWith("java.")) return value.toString();
        if (objects.values().stream().anyMatch(one -> one == value)) return Map.of("ref", markOf(value));
        return Map.of("value", stateOf(value).get("members"));
    }
}
