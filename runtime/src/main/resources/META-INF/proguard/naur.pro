# Only null checkers read these annotations, so their jar need not be there.
-dontwarn org.jspecify.annotations.**
