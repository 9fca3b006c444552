/** Rules of each kind that a language prints in its own way. */
export const ruled = `@startuml
package works {
  class Kiln {
    {inv cooling: offOn <> null implies offOn >= litOn + 1}
    {inv hot: phase = HOT implies firings->exists(f | f.oclIsKindOf(Bisque) and f.size.width > 0.5)}
    {inv counted: Kiln.allInstances()->size() < 9}
    site : string(8) {pattern="[^a]+"}
    phase : Phase
    size : Size
    litOn : date
    offOn : date [0..1]
    /total : int {derive="firings.pieces->sum()"}
    /weights : decimal [*] {derive="firings.size.width"}
  }
  class Firing {
    {inv within: pieces <= kiln.total}
    pieces : int
    size : Size [0..1]
  }
  class Bisque extends Firing {
    cone : long {max=12345678901}
  }
  class Size <<value>> {
    width : decimal(5,2) {min=0}
  }
  enum Phase {
    COLD
    HOT
  }
  Kiln "1" *-- "1..* firings" Firing
}
@enduml`;
