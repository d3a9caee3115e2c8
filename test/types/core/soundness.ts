// The checks of the empty registry, run again beside this folder's registrations.
import '../empty-registry/soundness'
