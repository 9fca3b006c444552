import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.h2.tools.RunScript;

/** Runs each file in an empty database in the mode that the property "mode" names, and then its lines that start with "-- refused: ". */
class RunScripts {
    private static final String REFUSED = "-- refused: ";

    public static void main(String[] paths) throws Exception {
        int status = 0;
        for (String path : paths) {
            String script = Files.readString(Path.of(path));
            try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:;MODE=" + System.getProperty("mode"))) {
                RunScript.execute(connection, new StringReader(script));
                for (String line : script.lines().filter(one -> one.startsWith(REFUSED)).toList()) {
                    expectRefusal(connection, line.substring(REFUSED.length()));
                }
            } catch (SQLException error) {
                System.out.println(path + ": " + error.getMessage());
                status = 1;
            }
        }
        System.exit(status);
    }

    private static void expectRefusal(Connection connection, String statement) throws SQLException {
        try {
            connection.createStatement().execute(statement);
        } catch (SQLException error) {
            if (error.getSQLState().startsWith("23")) return;
            throw error;
        }
        throw new SQLException("No constraint refused: " + statement);
    }
}
