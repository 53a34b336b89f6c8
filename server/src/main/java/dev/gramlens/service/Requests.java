package dev.gramlens.service;

import java.util.List;
import java.util.Optional;

/** Every request that the server answers besides those of LSP. */
public final class Requests {
  private Requests() {}

  public static List<Request<?, ?>> all() {
    return List.of(
        new AmbiguityRequest(),
        new CheckRequest(),
        new CompareRequest(),
        new ConformanceRequest(),
        new CounterexamplesRequest(),
        new GenerateRequest(),
        new ParseRequest(),
        new ReferenceRequest(),
        new RepairRequest(),
        new RuleRequest(),
        new SynthesizeRequest(),
        new TableRequest());
  }

  public static Optional<Request<?, ?>> named(String method) {
    return all().stream().filter(request -> request.method().equals(method)).findFirst();
  }
}
