protected abstract T parse(«type String» text);

@java.lang.Override
@java.lang.SuppressWarnings("unchecked")
public S convertToDatabaseColumn(T value) {
    return value == null ? null : (S) value.toString();
}

@java.lang.Override
public T convertToEntityAttribute(S stored) {
    return stored == null ? null : parse(stored.toString());
}
