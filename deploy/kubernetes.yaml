apiVersion: apps/v1
kind: Deployment
metadata:
  name: pumpapi
spec:
  selector:
    matchLabels: { app: pumpapi }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app: pumpapi }
    spec:
      automountServiceAccountToken: false
      # The service takes up to 30 s to stop, the drain included.
      terminationGracePeriodSeconds: 45
      containers:
        - name: pumpapi
          image: pumpapi:1.0.0
          ports:
            - { name: http, containerPort: 8080 }
          env:
            - { name: PumpApi__DrainSeconds, value: "10" }
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 3
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            initialDelaySeconds: 5
            timeoutSeconds: 3
          resources:
            requests: { cpu: 500m, memory: 192Mi }
            limits: { cpu: "2", memory: 512Mi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
---
apiVersion: v1
kind: Service
metadata:
  name: pumpapi
spec:
  selector: { app: pumpapi }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: pumpapi
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: pumpapi }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: pumpapi
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: pumpapi }
