# The API. TLS ends in the registry, so client certificates reach it. It passes other services' calls on.
# Add your cloud's annotation for an internal load balancer, or loadBalancerSourceRanges.
apiVersion: v1
kind: Service
metadata:
  name: doseg-api
spec:
  type: LoadBalancer
  selector:
    app.kubernetes.io/name: doseg
    app.kubernetes.io/component: registry
  ports:
    - { name: grpc, port: 443, targetPort: grpc }
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: doseg-console
  # With any controller: do not buffer /api/events, and allow uploads of 32 MiB, answers that last 30 minutes, and
  # 16 KiB of headers each way, for the session's cookies.
  annotations:
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-buffer-size: 16k
    # ingress-nginx 1.13.0 refuses the line above without this one.
    nginx.ingress.kubernetes.io/proxy-busy-buffers-size: 32k
    nginx.ingress.kubernetes.io/proxy-body-size: 128m
    nginx.ingress.kubernetes.io/proxy-read-timeout: '1800'
spec:
  tls:
    - { hosts: [doseg.example.org], secretName: doseg-console-public-tls }
  rules:
    - host: doseg.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: doseg-console, port: { name: http } }
