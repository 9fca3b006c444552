import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import modern.all.kinds.*;
import modern.json.ModelJson;

/** Objects that are made, and looked into, as an application would. */
class ByHand {
    public static void main(String[] args) throws Exception {
        ObjectMapper mapper = new ObjectMapper().registerModule(new ModelJson());
        Customer customer = new Customer("C1");
        Order order = new Order(customer);
        order.addLine(new Line(new Money(new BigDecimal("12345678901234567.89"))));
        order.addPayment(new Card("4242"));
        order.setState(State.on_hold);
        String json = mapper.writeValueAsString(List.of(order));
        System.out.println(json);

        List<Object> asked = new ArrayList<>();
        Customer stored = new Customer("C1");
        ObjectMapper resolving = new ObjectMapper().registerModule(new ModelJson((type, key) -> {
            asked.add(type.getSimpleName() + " " + key);
            return key.equals("C1") ? stored : null;
        }));
        Order read = resolving.readValue(json, new TypeReference<List<Order>>() {}).get(0);
        System.out.println(List.of(
                asked,
                read.getCustomer() == stored && stored.getOrders().isEmpty() && stored.getOrders().contains(new ModelJson().link(read)),
                read.getLines().get(0).getOrder() == read,
                read.getLines().get(0).getPrice().amount(),
                read.getPayments().get(0) instanceof Card,
                read.getState() == State.on_hold));

        Order linked = mapper.readValue("{\"customer\":\"C1\",\"best\":2,\"lines\":[{\"id\":2,\"price\":{\"amount\":1}}]}", Order.class);
        System.out.println(linked.getBest() == linked.getLines().get(0));
        refused(() -> resolving.readValue("{\"customer\":\"C2\"}", Order.class));
        order.setBest(order.getLines().get(0));
        refused(() -> mapper.writeValueAsString(order));
        Note note = new Note();
        note.setNext(note);
        refused(() -> mapper.writeValueAsString(note));
    }

    static void refused(java.util.concurrent.Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception refusal) {
            System.out.println(refusal.getMessage().lines().findFirst().orElseThrow());
        }
    }
}
