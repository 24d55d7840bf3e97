# The four services, on a broker of your own. See docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ballast

resources:
  - reporter.yaml
  - scenario-generator.yaml
  - projector.yaml
  - optimizer.yaml
  - scaling.yaml

configMapGenerator:
  - name: ballast
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.kafka.svc:9092  # also in scaling.yaml
      - QUARKUS_HTTP_HOST=0.0.0.0

# Give each a newName, in your registry.
images:
  - {name: ballast/reporter, newTag: 0.1.0}
  - {name: ballast/scenario-generator, newTag: 0.1.0}
  - {name: ballast/projector, newTag: 0.1.0}
  - {name: ballast/optimizer, newTag: 0.1.0}
