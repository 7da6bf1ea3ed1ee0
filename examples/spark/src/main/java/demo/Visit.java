package demo;

import dev.naur.examples.log.AccessLog.Hit;
import java.time.Instant;

/** A hit as a bean, since Spark has no encoder for Java records. What a line lacks is null. */
public final class Visit {
  private String client;
  private String user;
  private Instant time;
  private String request;
  private int status;
  private Long bytes;
  private String referrer;
  private String agent;

  static Visit of(Hit hit) {
    Visit visit = new Visit();
    visit.client = hit.client();
    visit.user = hit.user();
    visit.time = hit.time().toInstant();
    visit.request = hit.request();
    visit.status = hit.status();
    visit.bytes = hit.bytes().orElse(null);
    visit.referrer = hit.referrer().orElse(null);
    visit.agent = hit.agent().orElse(null);
    return visit;
  }

  public String getClient() {
    return client;
  }

  public void setClient(String client) {
    this.client = client;
  }

  public String getUser() {
    return user;
  }

  public void setUser(String user) {
    this.user = user;
  }

  public Instant getTime() {
    return time;
  }

  public void setTime(Instant time) {
    this.time = time;
  }

  public String getRequest() {
    return request;
  }

  public void setRequest(String request) {
    this.request = request;
  }

  public int getStatus() {
    return status;
  }

  public void setStatus(int status) {
    this.status = status;
  }

  public Long getBytes() {
    return bytes;
  }

  public void setBytes(Long bytes) {
    this.bytes = bytes;
  }

  public String getReferrer() {
    return referrer;
  }

  public void setReferrer(String referrer) {
    this.referrer = referrer;
  }

  public String getAgent() {
    return agent;
  }

  public void setAgent(String agent) {
    this.agent = agent;
  }
}
