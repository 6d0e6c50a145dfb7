using System;
using System.Collections.Generic;
using UnityEngine;
using UnityEngine.Rendering;

namespace {{NAMESPACE}} {
  /// <summary>Draws up to 64 of {{NAME}}'s events, which follow Time.timeScale. Places are in the world,
  /// wherever the object is.</summary>
  public class {{TITLE}}Spawner : MonoBehaviour {
    [Tooltip("The exported material.")]
    public Material look;
    [Tooltip("One of those in the folder meshes.")]
    public Mesh shape;
    [Tooltip("For a 2D scene, or a canvas that a camera draws.")]
    public string sortingLayer = "Default";
    public int sortingOrder;
    [Tooltip("Draw over an overlay canvas. Places and sizes are then in pixels, as that canvas's are.")]
    public bool overUI;

{{if LANDS}}
    /// <summary>Raised once for each {{EVENT}}, with its tag, when it ends.</summary>
{{else}}
    /// <summary>Raised once for each {{EVENT}}, with its tag, when its head reaches the target.</summary>
{{end}}
    public event Action<object> Arrived;

    /// <summary>This object's copy of the look. Set its properties at any time.</summary>
    public Material Material { get; private set; }

    readonly Events events = new Events();
    Action<object> report;
    MaterialPropertyBlock block;
    readonly List<MeshRenderer> renderers = new List<MeshRenderer>();
    readonly double[] vectors = new double[12];

    void Awake() {
      Material = new Material(look);
      block = new MaterialPropertyBlock();
      report = label => { if (Arrived != null) Arrived(label); };
      Advance(0);
    }

    void LateUpdate() { Advance(Time.deltaTime); }

    void OnDestroy() {
      foreach (MeshRenderer own in renderers) {
        if (own != null) Destroy(own.gameObject);
      }
      Destroy(Material);
    }

{{if LANDS}}
    /// <summary>Starts a {{EVENT}} on the plane that faces the normal, which is up unless it is given. The
    /// size is the length in the world of one unit of the material's radii, and the drift carries it
    /// along. If there is no room, the oldest ends.</summary>
    public void Spawn(Vector3 place, float size = 1, Vector3? normal = null, object tag = null, Vector3 drift = default(Vector3), int seed = -1) {
      events.Add(place, normal ?? Vector3.up, null, size, tag, seed, drift, false);
    }
{{else}}
    /// <summary>Starts a {{EVENT}} to a place. If there is no room it gives false, and that {{EVENT}} will not
    /// arrive.</summary>
    public bool Spawn(Vector3 origin, Vector3 target, object tag = null, float width = 0.5f, int seed = -1) {
      return events.Add(origin, target, null, width, tag, seed, Vector3.zero, false);
    }

    /// <summary>The same to an object that it follows.</summary>
    public bool Spawn(Vector3 origin, Transform target, object tag = null, float width = 0.5f, int seed = -1) {
      return events.Add(origin, target.position, target, width, tag, seed, Vector3.zero, false);
    }

    /// <summary>The same to a place in the viewport, from (0, 0) at the bottom left to (1, 1). The width is a
    /// share of its height.</summary>
    public bool SpawnToScreen(Vector3 origin, Vector2 place, object tag = null, float width = 0.1f, int seed = -1) {
      return events.Add(origin, place, null, width, tag, seed, Vector3.zero, true);
    }

    /// <summary>Gives each {{EVENT}} with this tag a new target. They still arrive on time.</summary>
    public void Retarget(object tag, Vector3 target) { events.Retarget(tag, target, null, false); }
    public void Retarget(object tag, Transform target) { events.Retarget(tag, target.position, target, false); }
    public void RetargetOnScreen(object tag, Vector2 place) { events.Retarget(tag, place, null, true); }
{{end}}

    /// <summary>Adds the offset to every place in the world, as when the game moves its origin.</summary>
    public void Shift(Vector3 offset) {
      events.Shift(offset);
      Show();
    }

    /// <summary>Forgets them all, with no arrivals.</summary>
    public void Clear() { events.Clear(); }

    /// <summary>Moves time on. The component calls it each frame, unless it is disabled.</summary>
    public void Advance(double secondsPassed) {
      events.Advance(Material, secondsPassed, report);
      Show();
    }

    // Each event has a renderer, so that every pipeline draws and sorts it.
    void Show() {
      for (int slot = 0; slot < Events.Capacity && block != null; ++slot) {
        bool isAlive = !overUI && events.Show(slot, vectors);
        while (isAlive && renderers.Count <= slot) renderers.Add(NewRenderer());
        if (slot < renderers.Count) renderers[slot].enabled = isAlive;
        if (!isAlive) continue;
        SetEvent(null);
        renderers[slot].SetPropertyBlock(block);
        renderers[slot].sortingLayerName = sortingLayer;
        renderers[slot].sortingOrder = sortingOrder;
      }
    }

    void OnGUI() {
      if (!overUI || Event.current.type != EventType.Repaint) return;
      GL.PushMatrix();
      GL.LoadPixelMatrix(0, Screen.width, 0, Screen.height);
      Material.SetFloat("_whorl_z_test", (float)CompareFunction.Always);
      for (int slot = 0; slot < Events.Capacity; ++slot) {
        if (!events.Show(slot, vectors)) continue;
        SetEvent(Material);
        if (Material.SetPass(0)) Graphics.DrawMeshNow(shape, Matrix4x4.identity);
      }
      Material.SetFloat("_whorl_z_test", (float)CompareFunction.LessEqual);
      GL.PopMatrix();
    }

    // On the material, or with null on the block.
    void SetEvent(Material material) {
      SetVector(material, "_Origin", Inputs.Vector(vectors, 0));
      SetFloat(material, "_Age", vectors[3]);
      SetFloat(material, "_Seed", vectors[8]);
{{if DECAL}}
      SetVector(material, "_whorl_more", Inputs.Vector(vectors, 8));
{{end}}
{{if LANDS}}
      SetVector(material, "_Up", Inputs.Vector(vectors, 4));
      SetFloat(material, "_Strength", vectors[7]);
{{else}}
      SetVector(material, "_Target", Inputs.Vector(vectors, 4));
      SetFloat(material, "_Width", vectors[7]);
      SetFloat(material, "_OnScreen", vectors[9]);
{{end}}
    }

    void SetVector(Material material, string property, Vector4 value) {
      if (material != null) material.SetVector(property, value);
      else block.SetVector(property, value);
    }

    void SetFloat(Material material, string property, double value) {
      if (material != null) material.SetFloat(property, (float)value);
      else block.SetFloat(property, (float)value);
    }

    MeshRenderer NewRenderer() {
      var child = new GameObject("{{NAME}} event") { hideFlags = HideFlags.HideAndDontSave, layer = gameObject.layer };
      child.transform.SetParent(transform, false);
      child.AddComponent<MeshFilter>().sharedMesh = shape;
      MeshRenderer own = child.AddComponent<MeshRenderer>();
      own.sharedMaterial = Material;
      own.shadowCastingMode = ShadowCastingMode.Off;
      return own;
    }
  }
}
