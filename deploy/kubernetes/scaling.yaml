apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: projector
spec:
  scaleTargetRef: {name: projector}
  minReplicaCount: 1
  maxReplicaCount: 12  # the partitions of ballast.work
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka.kafka.svc:9092
        consumerGroup: ballast-projector
        topic: ballast.work
        # A study has at most 256 items out, so one large study calls for all twelve.
        lagThreshold: "20"
        offsetResetPolicy: earliest
