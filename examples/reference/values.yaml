# -- How many pods to run.
replicas: 2

image:
  # -- The tag to deploy.
  # @default -- the chart's version
  tag: ""

# -- Limits for each pod.
resources:
  limits:
    memory: 256Mi
