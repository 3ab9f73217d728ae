apiVersion: v1
kind: Service
metadata:
  name: doseg
spec:
  # Headless: the name resolves to every ready pod, and callers take them in turn. Behind a cluster IP, all the calls
  # of one HTTP/2 connection would go to one pod.
  clusterIP: None
  selector:
    app.kubernetes.io/name: doseg
  ports:
    - { name: grpc, port: 50051, targetPort: grpc }
    - { name: http, port: 8080, targetPort: http }
