package org.espalier.diagram.tests;

/** A model of each kind, with comments in awkward places. */
final class Samples {
    static final String SERVER = """
            atomic Server(speed: real = 1) {
              input in: int
              input stop
              output out: int
              state job = 0 // the one in hand

              phase idle {
                on in(next) when next > 0 { job = next; goto busy }
              }
              /** Works. */
              phase busy after 1 / speed {
                output { send out(job) }
                internal {
                  // odd jobs take two rounds
                  if job % 2 == 1 { goto busy after 2 }
                  goto idle
                }
              }
              on stop { goto idle }
            }
            """;

    static final String SHOP = """
            coupled Shop {
              input in: int
              output done: int
              output said: text
              component first: Server // at the door
              component rest[i in 0..<1000]: Server(speed = 2)
              component pair: Pair

              connect in -> first.in, /* both */ pair.in
              connect first.out(job) -> rest[job % 1000].in when job > 3
              connect rest[*].out -> done
              select first, pair
            }

            coupled Pair {
              input in: int
              component left: Server
              connect in -> left.in
            }
            """;

    static final String SITES = """
            ses Sites {
              entity Site(n: int in 1..2) {
                aspect parts {
                  component front: Host
                  component back[i in 0..<n]: Host // the workers
                  optional component spare: Server
                }
              }
              entity Host { specialization size { Small, Large } }
              entity Small = Server(1)
              entity Large = Server(4)

              rule front.size == Large implies n == 1
            }

            pruning Twins of Sites {
              n = 2
              back[0].size = Large
              spare = absent
            }
            """;

    static final String RACKS = """
            architecture Racks {
              cluster rack[2] {
                processor front[2]: general // does it all
                controller head: scheduler
                network local: bus joins rack
              }
              layer shelf { memory store: shared }
              network spine: tokenRing joins head, shelf
              place light on front by leastLoaded
            }
            """;

    private Samples() {}
}
