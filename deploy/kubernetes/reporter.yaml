apiVersion: apps/v1
kind: Deployment
metadata:
  name: reporter
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: reporter}
  template:
    metadata:
      labels: {app.kubernetes.io/name: reporter, app.kubernetes.io/part-of: ballast}
    spec:
      # A service named kafka would otherwise put its own KAFKA_ settings in the environment.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 45
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: kafka-tls, secret: {secretName: ballast-kafka-tls, optional: true}}
      containers:
        - name: reporter
          image: ballast/reporter
          ports: [{name: http, containerPort: 8080}]
          envFrom:
            - configMapRef: {name: ballast}
            - secretRef: {name: ballast-kafka, optional: true}
            - secretRef: {name: ballast-access}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
          startupProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 5, failureThreshold: 36}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, timeoutSeconds: 5}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-tls, mountPath: /etc/kafka, readOnly: true}
---
apiVersion: v1
kind: Service
metadata:
  name: reporter
spec:
  selector: {app.kubernetes.io/name: reporter}
  ports: [{name: http, port: 8080, targetPort: http}]
