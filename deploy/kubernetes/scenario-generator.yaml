apiVersion: apps/v1
kind: Deployment
metadata:
  name: scenario-generator
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: scenario-generator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: scenario-generator, app.kubernetes.io/part-of: ballast}
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 45
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: kafka-tls, secret: {secretName: ballast-kafka-tls, optional: true}}
      containers:
        - name: scenario-generator
          image: ballast/scenario-generator
          ports: [{name: http, containerPort: 8081}]
          envFrom:
            - configMapRef: {name: ballast}
            - secretRef: {name: ballast-kafka, optional: true}
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {cpu: "1", memory: 1Gi}
          startupProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 5, failureThreshold: 36}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, timeoutSeconds: 5}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-tls, mountPath: /etc/kafka, readOnly: true}
