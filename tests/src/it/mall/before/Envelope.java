package mall;

public record Envelope(long code, String msg, Object data) {}
