import java.io.*;
import java.net.*;
import java.nio.ByteBuffer;
import java.nio.channels.*;
import javax.net.SocketFactory;

/** Lets a driver reach a test server, which listens on a Unix socket alone. */
public class UnixSockets extends SocketFactory {
    final String path;

    /** MariaDB's driver has no way to pass the path. */
    public UnixSockets() {
        this(System.getProperty("socket"));
    }

    public UnixSockets(String path) {
        this.path = path;
    }

    @Override
    public Socket createSocket() throws IOException {
        var channel = SocketChannel.open(UnixDomainSocketAddress.of(path));
        var input = new InputStream() {
            public int read() throws IOException {
                var one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            public int read(byte[] bytes, int from, int length) throws IOException {
                return channel.read(ByteBuffer.wrap(bytes, from, length));
            }
        };
        return new Socket() {
            public boolean isConnected() { return true; }
            public InputStream getInputStream() { return input; }
            public OutputStream getOutputStream() { return Channels.newOutputStream(channel); }
            public void close() throws IOException { channel.close(); super.close(); }
        };
    }

    public Socket createSocket(String host, int port) throws IOException { return createSocket(); }
    public Socket createSocket(InetAddress host, int port) throws IOException { return createSocket(); }
    public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException { return createSocket(); }
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException { return createSocket(); }
}
