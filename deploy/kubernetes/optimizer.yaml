apiVersion: apps/v1
kind: Deployment
metadata:
  name: optimizer
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: optimizer}
  template:
    metadata:
      labels: {app.kubernetes.io/name: optimizer, app.kubernetes.io/part-of: ballast}
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 45
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: kafka-tls, secret: {secretName: ballast-kafka-tls, optional: true}}
      containers:
        - name: optimizer
          image: ballast/optimizer
          ports: [{name: http, containerPort: 8083}]
          envFrom:
            - configMapRef: {name: ballast}
            - secretRef: {name: ballast-kafka, optional: true}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          startupProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 5, failureThreshold: 36}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, timeoutSeconds: 5}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-tls, mountPath: /etc/kafka, readOnly: true}
