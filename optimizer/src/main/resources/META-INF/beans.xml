<!-- Has Quarkus index this jar when it is a library of another application. -->
<beans/>
